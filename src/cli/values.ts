import type { BuildOptions } from '../pipeline/types.ts';
import { readPlainDate } from '../dates/read.ts';
import { Failure } from '../diagnostics/failure.ts';
import { parseAddress } from '../urls/address.ts';
import type { Invocation } from './commands.ts';

type SiteOptions = Pick<BuildOptions, 'cwd' | 'content' | 'output' | 'config' | 'siteUrl' | 'threads'>;

/** The instant that `--now` names, else the clock's. With no zone it is in UTC, whatever the machine's is. */
export function readNow(text: string | undefined): number {
  if (text === undefined) return Date.now();
  const moment = readPlainDate(text);
  if (moment) return moment.instant;
  throw new Failure(`--now "${text}" is not an ISO 8601 time.`, 'Write a real time, such as 2031-01-01T09:00:00Z.');
}

/** The whole number that a flag names. */
export function readNumber(flag: string, text: string | undefined, least: number, most: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new Failure(`--${flag} cannot be "${text}".`, `Write a whole number from ${least} to ${most}.`);
}

/** The format that `--format` names. */
export function readFormat(text = 'text'): 'text' | 'json' {
  if (text === 'text' || text === 'json') return text;
  throw new Failure(`There is no format "${text}".`, 'Write --format text or --format json.');
}

/** What the flags say of where a site is, for every command that builds one. */
export function siteOptions({ cwd, values }: Invocation): SiteOptions {
  return {
    cwd,
    content: values.content,
    output: values.output ?? '_site',
    config: values.config,
    siteUrl: readSiteUrl(values['site-url']),
    threads: readNumber('threads', values.threads, 1, 256),
  };
}

function readSiteUrl(text: string | undefined): string | undefined {
  if (text === undefined || parseAddress(text)) return text;
  throw new Failure(
    `--site-url "${text}" is not the address of a site.`,
    'Write an http or https URL with no query, such as https://example.org/blog/.',
  );
}
