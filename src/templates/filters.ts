import type { Settings } from '../config/settings.ts';
import { messageOf } from '../diagnostics/failure.ts';
import type { LoadedPlugin } from '../plugins/types.ts';
import { isAbsoluteUrl } from '../urls/address.ts';
import { resolveLinks } from '../urls/html-links.ts';
import { termSlug, titleSlug } from '../urls/slug.ts';
import { toDate } from './dates.ts';
import { splitArguments, withNames, type Callable } from './jinja/arguments.ts';
import type { Helpers } from './jinja/engine.ts';
import { TemplateError } from './jinja/error.ts';
import { attributeOf, isMarkup, isMissing, markup, textOf, View, type Mapping } from './jinja/values.ts';
import { directionOfRun } from './languages.ts';
import type { Translate } from './words.ts';

/** What filters need to know of the page being rendered. */
export interface Surroundings {
  readonly language: string;
  /** `https://example.org`, or empty in a shortcode, whose links are completed with the rest of the body. */
  readonly origin: string;
  readonly resolve: (url: string) => string;
}

interface SiteParts {
  readonly settings: Settings;
  readonly wordsFor: (language: string) => Translate;
  readonly renderMarkdown: (text: string) => string;
}

/** The filters that know about the site, and the `t` function. */
export function siteHelpers({ settings, wordsFor, renderMarkdown }: SiteParts, here: () => Surroundings): Helpers {
  const url = (value: unknown): string =>
    here().resolve(textOf(value instanceof View ? attributeOf(value, 'url') : value));
  const absoluteUrl = (value: unknown): string => {
    const href = url(value);
    return isAbsoluteUrl(href) ? href : here().origin + href;
  };
  const date = withNames('format language', (value, format, given) => {
    if (isMissing(value) || value === '') return '';
    const language = textOf(given ?? here().language);
    const found = toDate(value, language);
    if (!found)
      throw new TemplateError(`"${textOf(value)}" is not a date.`, 'Give a date such as post.date or 2024-03-01.');
    return found.strftime(format ?? settings.dateFormat ?? 'long', language);
  });
  const markdown = withNames('inline', (value, inline) => {
    const html = resolveLinks(renderMarkdown(dedent(textOf(value))).trim(), here().resolve);
    return markup(inline ? html.replace(/^<p>((?:(?!<p>)[^])*)<\/p>$/, '$1') : html);
  });
  const slug = (value: unknown): string => titleSlug(textOf(value));
  return {
    filters: {
      url,
      absolute_url: absoluteUrl,
      date,
      strftime: date,
      markdown,
      slug,
      slugify: slug,
      direction: (value, around) => directionOfRun(textOf(value), around === 'rtl' ? 'rtl' : 'ltr'),
      term_slug: (value) => termSlug(textOf(value)),
    },
    globals: { t: (key: unknown, values?: Mapping) => wordsFor(here().language)(textOf(key), values) },
  };
}

/** Text that is indented to fit its template would otherwise be a code block. */
function dedent(text: string): string {
  const width = Math.min(...(text.match(/^[ \t]*(?=\S)/gm) ?? ['']).map((indent) => indent.length));
  return text.replace(new RegExp(`^[ \\t]{0,${width}}`, 'gm'), '');
}

/** The filters and globals of plugins. Their functions get plain strings, and a failure names the plugin. */
export function pluginHelpers(plugins: readonly LoadedPlugin[]): Helpers {
  const gather = (part: 'filters' | 'globals') =>
    Object.fromEntries(
      plugins.flatMap((plugin) =>
        Object.entries(plugin[part] ?? {}).map(([name, value]) => [
          name,
          typeof value === 'function' ? guard(value as Callable, `"${name}" of the plugin ${plugin.name}`) : value,
        ]),
      ),
    );
  return { filters: gather('filters') as Record<string, Callable>, globals: gather('globals') };
}

function guard(run: Callable, label: string): Callable {
  return (...values) => {
    const { positional, named } = splitArguments(values);
    const plain = positional.map((value) => (isMarkup(value) ? value.val : value));
    let result: unknown;
    try {
      result = Object.keys(named).length > 0 ? run(...plain, named) : run(...plain);
    } catch (error) {
      const message = `The function ${label} fails: ${messageOf(error).replace(/\.$/, '')}.`;
      throw new TemplateError(message, 'Check the values that it is given, or fix the plugin.');
    }
    if (!(result instanceof Promise)) return result;
    result.catch(() => undefined);
    throw new TemplateError(`The function ${label} is async.`, 'Templates cannot wait: return the value itself.');
  };
}
