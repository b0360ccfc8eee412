import type { Settings } from '../config/settings.ts';
import { messageOf } from '../diagnostics/failure.ts';
import type { ShortcodeCall, Shortcodes } from '../markdown/types.ts';
import type { LoadedPlugin } from '../plugins/types.ts';
import { encodePath } from '../urls/address.ts';
import { escapeHtml } from '../urls/escape.ts';
import { markup, textOf, type Mapping } from './jinja/values.ts';
import type { Render } from './render.ts';
import { createUrlFor } from './url-for.ts';

/** The link is completed and checked with the rest of the body. */
const staticFile = (name: string): string => `/static/${encodePath(name)}`;

interface Parts {
  readonly settings: Settings;
  readonly data: Mapping;
  readonly plugins: readonly LoadedPlugin[];
  /** Without it, each template gives only its content. */
  readonly render?: Render;
}

/** The shortcodes that `shortcodes/<name>.html` templates define, over those of plugins. */
export function createShortcodes(templates: readonly string[], { settings, data, plugins, render }: Parts): Shortcodes {
  const site = { title: settings.title, description: settings.description, author: settings.author };
  const inTemplates = new Set(templates.flatMap((name) => /^shortcodes\/(.+)\.html$/.exec(name)?.[1] ?? []));
  const inPlugins = new Map(
    plugins.flatMap((plugin) => Object.keys(plugin.shortcodes ?? {}).map((name) => [name, plugin] as const)),
  );
  return {
    names: new Set([...inTemplates, ...inPlugins.keys()]),
    render(call) {
      const { name, named, positional, inner, source, file, meta, report } = call;
      const args = Object.assign(Object.create(null), positional, named) as Record<string, string>;
      if (!inTemplates.has(name)) return runInPlugin(inPlugins.get(name)!, call, args);
      if (!render) return inner ?? '';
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

function runInPlugin(plugin: LoadedPlugin, call: ShortcodeCall, args: Record<string, string>): string {
  const { name, inner, source, file, meta, reportHere } = call;
  const fail = (cause: string, hint: string): string => {
    const message = `The shortcode "${name}" of the plugin ${plugin.name} ${cause}.`;
    reportHere({ code: 'plugin-error', message, hint });
    return '';
  };
  try {
    const escape = (text: unknown): string => escapeHtml(textOf(text));
    const html: unknown = plugin.shortcodes![name]!({ args, inner, source, post: { source: file, meta }, escape });
    if (html instanceof Promise) html.catch(() => undefined);
    return typeof html === 'string'
      ? html
      : fail('gives no text', 'Have it return its HTML as a string, and not be async.');
  } catch (error) {
    return fail(`fails: ${messageOf(error).replace(/\.$/, '')}`, 'Check its arguments here, or fix the plugin.');
  }
}
