import { encodePath, isAbsoluteUrl } from '../urls/address.ts';
import { splitArguments, type Callable } from './jinja/arguments.ts';
import { TemplateError, type Warn } from './jinja/error.ts';
import { textOf, truthy, type Mapping } from './jinja/values.ts';

/** What `url_for` can link to. */
export interface Endpoints {
  /** `https://example.org`, for `_external`. */
  readonly origin: string;
  /** The link to a file in a static folder, if there is one. */
  readonly staticFile: (name: string) => string | undefined;
  /** The link that another endpoint gives, if it is known. It takes the values that it needs out of `values`. */
  readonly route?: (endpoint: string, values: Map<string, unknown>) => string | undefined;
}

/** Our way to make each common link, by the endpoint's name and the names of its arguments. */
const ourWays: readonly (readonly [RegExp, string])[] = [
  [/feed|rss|atom/, 'Write {{ site.feeds.atom }} or {{ site.feeds.rss }}.'],
  [
    /\((\w+ )*(tag|category)|(tag|categor).*\(\w/,
    'Write {{ tag.url }}, where tag is one of "post.tags" or "site.tags".',
  ],
  [/\(\w/, 'Write {{ post.url }}, with your own name for the post.'],
  [/^(index|home|main|root|blog)/, 'Write {{ site.home }}.'],
  [/^(tags|categories|archive)/, 'Write {{ site.lists.$1 }}.'],
  [/^(.*)\(/s, 'Write the address with the "url" filter, as in {{ "/$1/" | url }}.'],
];

/** Makes `url_for`. A link that cannot be made is reported, and the page goes on, so that one run shows them all. */
export function createUrlFor({ origin, staticFile, route }: Endpoints, warn: Warn): Callable {
  return (...given) => {
    const { positional, named } = splitArguments(given);
    // A blueprint's name comes before a dot.
    const endpoint = textOf(positional[0]).replace(/^.*\./, '');
    const values = new Map(Object.entries(named).filter(([name]) => !name.startsWith('_')));
    let href: string | undefined;
    if (endpoint === 'static') {
      const name = textOf(values.get('filename')).replace(/^\/+/, '');
      values.delete('filename');
      href = staticFile(name);
      if (!href) warn(new TemplateError(`There is no static file "${name}".`, 'Add it to static/.'), 'broken-link');
      href ??= encodePath(name);
    } else {
      href = route?.(endpoint, values);
      if (!href) warn(unknownEndpoint(endpoint, [...values.keys()]), 'template-error');
    }
    return href ? (truthy(named._external) && !isAbsoluteUrl(href) ? origin : '') + href + suffixOf(values, named) : '';
  };
}

function suffixOf(values: ReadonlyMap<string, unknown>, { _anchor: anchor }: Mapping): string {
  const query = new URLSearchParams([...values].map(([name, value]): [string, string] => [name, textOf(value)]));
  return (values.size > 0 ? `?${query.toString()}` : '') + (truthy(anchor) ? `#${encodePath(textOf(anchor))}` : '');
}

function unknownEndpoint(endpoint: string, names: readonly string[]): TemplateError {
  const call = `${endpoint}(${names.join(' ')})`;
  const [pattern, hint] = ourWays.find(([one]) => one.test(call))!;
  const filled = hint.replace('$1', () => pattern.exec(call)![1]!);
  return new TemplateError(`url_for() does not know the endpoint "${endpoint}".`, filled);
}
