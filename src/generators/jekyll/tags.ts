import type { Address } from '../../urls/address.ts';
import type { Scan } from '../../markdown/extensions/scan.ts';
import { codeBlock } from '../../markdown/tags/code.ts';
import { gist } from '../../markdown/tags/embeds.ts';
import { linkToAnchored } from '../../markdown/tags/markup.ts';
import type { Tag, TagHandler, TagTable } from '../../markdown/tags/tag.ts';
import { rawText } from '../../markdown/tags/templates.ts';

const linkByName: TagHandler = (tag) => {
  const name = tag.rest.replace(/^(["'])(.*)\1$/, '$2');
  return name && !name.includes('{{') ? tag.scan.replace(tag, linkToAnchored(tag, name)) : undefined;
};

/** The language and the fence's options that the arguments of `highlight` stand for. */
export function highlightOptions({ positional, named }: Tag): [language: string | undefined, meta: string] {
  return [
    positional[0],
    `${positional.includes('linenos') || named.linenos ? 'linenos' : ''} {${named.mark_lines ?? ''}}`,
  ];
}

/** Jekyll's Liquid tags, as far as they can be read without running Liquid. */
export const jekyllTags: TagTable = {
  raw: rawText,
  comment(tag) {
    const closer = tag.scan.findCloser(tag.closer, tag.end);
    return closer && tag.scan.replace({ start: tag.start, end: closer.end }, '');
  },
  highlight: (tag) => codeBlock(tag, ...highlightOptions(tag)),
  link: linkByName,
  post_url: linkByName,
  gist: (tag) => gist(tag, tag.positional[0] ?? '', tag.positional[1]),
};

const variables: Readonly<Record<string, (address: Address) => string>> = {
  'site.url': ({ origin }) => origin,
  'site.baseurl': ({ base }) => base.slice(0, -1),
  'site.github.url': ({ url }) => url.slice(0, -1),
};

const filters: Readonly<Record<string, (value: string, address: Address, argument?: string) => string | undefined>> = {
  relative_url: underBase,
  absolute_url: (value, address) => (/^\w+:/.test(value) ? value : address.origin + underBase(value, address)),
  prepend: (value, _, argument) => (argument === undefined ? undefined : argument + value),
  append: (value, _, argument) => (argument === undefined ? undefined : value + argument),
  // Eleventy's name for `relative_url`.
  url: underBase,
};

/** The text of a `{{ … }}` that is made of nothing but quoted text, the site's address and the filters for URLs. */
export function liquidOutput(expression: string, scan: Scan): string | undefined {
  const { address } = scan.state.options;
  const valueOf = (typed = ''): string | undefined =>
    /^(["'])(.*)\1$/s.exec(typed.trim())?.[2] ??
    (Object.hasOwn(variables, typed.trim()) ? variables[typed.trim()]!(address) : undefined);
  const [first, ...steps] = expression.match(/(?:"[^"]*"|'[^']*'|[^|])+/g) ?? [];
  return steps.reduce((value, step) => {
    const [, name = '', argument] = /^\s*(\w+)\s*(?::(.*))?$/s.exec(step) ?? [];
    return value === undefined || !Object.hasOwn(filters, name)
      ? undefined
      : filters[name]!(value, address, valueOf(argument));
  }, valueOf(first));
}

/** Jekyll's `relative_url`. */
export function underBase(value: string, { base }: Address): string {
  return /^(\w+:|\/\/)/.test(value) ? value : base + value.replace(/^\//, '').replaceAll(' ', '%20');
}
