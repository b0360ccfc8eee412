import slugify from '@sindresorhus/slugify';
import { AssertionError, Liquid, LiquidError } from 'liquidjs';
import oldSlugify from 'slugify';
import { asCode, type Code } from '../javascript/literals.ts';

/** Luxon's and Moment's tokens for the parts of a date, as Liquid's. */
const dateTokens: Readonly<Record<string, string>> = {
  ...{ yyyy: '%Y', YYYY: '%Y', y: '%Y', yy: '%y', YY: '%y' },
  ...{ MM: '%m', LL: '%m', M: '%-m', L: '%-m', dd: '%d', DD: '%d', d: '%-d', D: '%-d' },
};
const dateMethods: Readonly<Record<string, string>> = { FullYear: '%Y', Month: '%m', Date: '%d' };
/** The filters for dates that blogs and the starter define, by their usual names. */
const dateFilters = { year: '%Y', month: '%m', day: '%d', htmlDateString: '%Y-%m-%d', dateToPath: '%Y/%m/%d' };

/** Eleventy's `slugify` filter. */
export function slugOf(text: unknown): string {
  return slugify(String(text), { decamelize: false });
}

/** Its older `slug` filter, which keeps more signs. */
export function oldSlugOf(text: unknown): string {
  return oldSlugify(String(text), { lower: true });
}

let engine: Liquid | undefined;

function createEngine(): Liquid {
  const liquid = new Liquid({
    templates: {},
    ownPropertyOnly: true,
    strictFilters: true,
    strictVariables: true,
    lenientIf: true,
    timezoneOffset: 0,
    locale: 'en-US',
    parseLimit: 2000,
    memoryLimit: 100_000,
  });
  // With no loop and no include, a permalink takes no longer than it is long.
  for (const name of Object.keys(liquid.tags)) if (!/^(if|unless|case|assign)$/.test(name)) delete liquid.tags[name];
  const format = liquid.filters.date as (this: unknown, value: unknown, pattern: string) => string;
  const own: Record<string, (this: unknown, value: unknown, pattern?: string) => unknown> = {
    slugify: slugOf,
    slug: oldSlugOf,
    lower: (text) => String(text).toLowerCase(),
    safe: (text) => text,
    url: (text) => text,
    date(value, pattern = '%Y-%m-%d') {
      const tokens = pattern.includes('%')
        ? pattern
        : pattern.replace(/(\w)\1*/g, (token) => dateTokens[token] ?? token);
      // `now` would read the clock.
      return /^\d{4}-/.test(String(value)) ? format.call(this, value, tokens) : '';
    },
  };
  for (const [name, filter] of Object.entries(own)) liquid.registerFilter(name, filter);
  for (const [name, pattern] of Object.entries(dateFilters)) {
    liquid.registerFilter(name, function (value: unknown) {
      return own.date!.call(this, value, pattern);
    });
  }
  return liquid;
}

/** Fills in a permalink, which is Liquid or the like in Nunjucks. Gives nothing if it needs what only code can give. */
export function renderPermalink(template: string, data: object): string | undefined {
  if (!/\{[{%]/.test(template)) return template;
  return attempt((liquid) => String(liquid.parseAndRenderSync(asLiquid(template), data)).trim());
}

/** Whether a permalink uses only the tags and filters that are known. */
export function isRenderable(template: string): boolean {
  return !/\{[{%]/.test(template) || attempt((liquid) => liquid.parse(asLiquid(template))) !== undefined;
}

function attempt<Result>(use: (liquid: Liquid) => Result): Result | undefined {
  try {
    return use((engine ??= createEngine()));
  } catch (error) {
    if (error instanceof LiquidError || error instanceof AssertionError) return undefined;
    throw error;
  }
}

/** Nunjucks spells some things otherwise. */
function asLiquid(template: string): string {
  return template
    .replace(/(\|\s*\w+)\s*\(([^()]*)\)/g, (_, filter: string, given: string) => filter + (given && `: ${given}`))
    .replace(/(\{\{-?\s*)\(?([\w.]+) or ([\w.]+)\)?/g, '$1$2 | default: $3')
    .replace(/(\{\{-?\s*[\w.]+)\s*\+\s*(\d+)/g, '$1 | plus: $2')
    .replace(/(\{%-?\s*)elif\b/g, '$1elsif');
}

/**
 * A permalink as a template, where it is a function that puts an address together from a page's data. Gives nothing
 * for one that does more.
 */
export function templateOf(permalink: Code): string | undefined {
  const given = (permalink.$returns ?? [permalink]).findLast((one) => typeof one === 'string' || asCode(one)?.$parts);
  if (typeof given === 'string') return given;
  const parts = asCode(given)?.$parts?.map((part) => {
    const expression = typeof part === 'string' ? undefined : expressionOf(part);
    return typeof part === 'string' ? part : expression && `{{ ${expression} }}`;
  });
  return parts?.includes(undefined) ? undefined : parts?.join('');
}

function expressionOf({ $code, $call, $arguments = [] }: Code): string | undefined {
  const names = $code
    .split(/\|\||\?\?/)
    .map((name) => /^(?:data\.)?([\w.]+)$/.exec(name.trim().replaceAll('?.', '.'))?.[1]);
  if (!names.includes(undefined)) return names.join(' | default: ');
  const [first] = $arguments;
  const method = /\.get(?:UTC)?(FullYear|Month|Date)\(\)/.exec($code)?.[1];
  if (method && (method === 'FullYear' || $code.includes('padStart')))
    return `page.date | date: "${dateMethods[method]}"`;
  if (/^(toFormat|format)$/.test($call ?? '') && typeof first === 'string') return `page.date | date: "${first}"`;
  const inner = /^slug(ify)?$/.test($call ?? '') && asCode(first) ? expressionOf(asCode(first)!) : undefined;
  return inner && `${inner} | ${$call}`;
}
