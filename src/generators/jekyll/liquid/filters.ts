import { filters as builtIn, toValue, type Context, type FilterImplOptions } from 'liquidjs';
import { formatDate } from '../../../dates/format.ts';
import { readDate, readPlainDate, type Calendar } from '../../../dates/read.ts';
import type { Moment } from '../../../dates/types.ts';
import { underBase } from '../tags.ts';
import { runOf, textOf } from './run.ts';

type Filter = Exclude<FilterImplOptions, { handler: unknown }>;
type Call = ThisParameterType<Filter>;

/** A date as Ruby prints it. Dates are text in this form, which also sorts. */
export function timeText(moment: Moment): string {
  return formatDate(moment, '%F %T %z', 'en');
}

/** Ruby's codes that are short for others. */
const shorthands: Readonly<Record<string, string>> = {
  '%D': '%m/%d/%y',
  '%x': '%m/%d/%y',
  '%X': '%T',
  '%c': '%a %b %e %T %Y',
  '%r': '%I:%M:%S %p',
  '%k': '%-H',
  '%-e': '%-d',
  '%-l': '%-I',
  '%L': '000',
  '%n': '\n',
  '%t': '\t',
};

function strftime(moment: Moment, pattern: string): string {
  return pattern.replace(/%[-:_^0]?[a-z%]/gi, (code) => {
    if (code === '%P') return formatDate(moment, '%p', 'en').toLowerCase();
    const text = formatDate(moment, shorthands[code] ?? code.replace(/[_^0]/, ''), 'en');
    return code.includes('^') ? text.toUpperCase() : text;
  });
}

function dateFilters(calendar: Calendar): Record<string, Filter> {
  const momentOf = (value: unknown, context: Context): Moment | undefined => {
    const text = textOf(value).trim();
    if (/^(now|today)$/i.test(text)) return momentOf(context.getSync(['site', 'time']), context);
    if (/^\d{1,11}$/.test(text)) return readPlainDate(new Date(Number(text) * 1000).toISOString());
    return text.length < 100 ? readDate(text, calendar).moment : undefined;
  };
  const dateFilter = (write: (moment: Moment, ...options: string[]) => string | undefined): Filter =>
    function (value: unknown, ...options: unknown[]) {
      const moment = momentOf(value, this.context);
      return (moment && write(moment, ...options.map(textOf))) ?? value;
    };
  const inWords = (month: string): Filter =>
    dateFilter((moment, type, style) =>
      formatDate(
        moment,
        type !== 'ordinal' ? `dd ${month} yyyy` : style === 'US' ? `${month} Do, yyyy` : `Do ${month} yyyy`,
        'en',
      ),
    );
  return {
    date: dateFilter((moment, pattern) => (pattern ? strftime(moment, pattern) : undefined)),
    date_to_xmlschema: dateFilter((moment) => strftime(moment, '%FT%T%:z')),
    date_to_rfc822: dateFilter((moment) => strftime(moment, '%a, %d %b %Y %T %z')),
    date_to_string: inWords('MMM'),
    date_to_long_string: inWords('MMMM'),
  };
}

function addressFilter(kind: 'relative' | 'absolute'): Filter {
  return function (value: unknown) {
    const { state, deferred } = runOf(this.context);
    const { address } = state.options;
    const text = textOf(typeof value === 'object' && value && 'url' in value ? value.url : value);
    if (value == null || deferred.starts(text) || /^(\w+:|\/\/)/.test(text)) return value;
    return (kind === 'absolute' ? address.origin : '') + underBase(text, address);
  };
}

/** A filter of liquidjs that can put a list within a list, with a check on the size of what it makes. */
function measured(name: string): Filter {
  return function* (this: Call, value: unknown, ...options: unknown[]): Generator<unknown, unknown> {
    const result: unknown = yield (builtIn[name] as Filter).call(this, value, ...options);
    const { budget } = runOf(this.context);
    budget.hold(`|${name}`, result);
    return result;
  };
}

/** The filters that Jekyll adds, and those in which liquidjs differs from it or reads the clock. */
export function jekyllFilters(calendar: Calendar): Record<string, Filter> {
  return {
    ...dateFilters(calendar),
    ...Object.fromEntries(
      ['push', 'unshift', 'concat', 'map', 'group_by', 'group_by_exp'].map((name) => [name, measured(name)]),
    ),
    relative_url: addressFilter('relative'),
    absolute_url: addressFilter('absolute'),
    strip_index: (value: unknown) => textOf(value).replace(/\/index\.html?$/, '/'),
    async markdownify(value: unknown) {
      const run = runOf(this.context);
      const text = textOf(value);
      // It costs as much as a great many tags.
      run.budget.step(200 + text.length / 10);
      // A blank line would end the HTML that the result is printed within.
      return `${(await run.markdownify(text)).replace(/<pre\b.*?<\/pre>/gs, (code) => code.replaceAll('\n', '&#10;'))}\n`;
    },
    smartify: (value: unknown) =>
      textOf(value)
        .replace(/---?|\.\.\./g, (signs) => (signs === '--' ? '–' : signs === '---' ? '—' : '…'))
        .replace(/(?<=^|[\s([])["']/g, (sign) => (sign === '"' ? '“' : '‘'))
        .replace(/["']/g, (sign) => (sign === '"' ? '”' : '’')),
    // The same input must give the same bytes, so the choice is not random.
    sample: (value: unknown, count: unknown = 1): unknown =>
      !Array.isArray(value) ? value : Number(count) === 1 ? value[0] : value.slice(0, Number(count)),
    // Ruby divides whole numbers without a remainder. JavaScript cannot tell 2.0 from 2, but the tag's text can.
    divided_by(value: unknown, divisor: unknown) {
      const [left, right] = [Number(toValue(value)) || 0, Number(toValue(divisor)) || 0];
      const { input, begin, end } = this.token;
      const typed = input.slice(Math.max(0, input.lastIndexOf('{', begin)), end);
      const isWhole = Number.isInteger(left) && Number.isInteger(right) && !/\d\.\d/.test(typed);
      return right === 0 ? '' : isWhole ? Math.floor(left / right) : left / right;
    },
  };
}

/** A filter that a plugin had. Jekyll lets the value through, too. */
export function unknownFilter(name: string): Filter {
  return function (value: unknown) {
    const hint = 'Plugins are not run. Take the filter out, or write its result in its place.';
    runOf(this.context).report('invalid-liquid', `There is no filter "${name}", so the value is left as it is.`, hint);
    return value;
  };
}
