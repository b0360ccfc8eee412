import { Failure, messageOf } from '../diagnostics/failure.ts';
import type { SiteReader } from '../files/types.ts';
import { PrivateSiteError, privateSiteHint } from '../http/readers.ts';
import { Damage, decodeLedger, ledgerPath, ledgerVersion } from './format.ts';
import type { Ledger } from './types.ts';

/** The end of every hint about a history that cannot be read. */
export const startAfresh =
  'To start afresh, set `previous: none` (on the command line, leave out --previous): moved posts then lose their ' +
  'redirects, and feed readers may show old posts as new.';

/** The hint for a ledger that is damaged or gone. */
export const restoreLedger = `Restore the file from an earlier publish. ${startAfresh}`;

/** The ledger of an earlier build, or nothing if it has none. One that cannot be used is a `Failure`. */
export async function readLedger(reader: SiteReader): Promise<Ledger | undefined> {
  const name = `The ledger ${ledgerPath} from ${reader.label}`;
  const bytes = await reader.read(ledgerPath).catch((cause: unknown) => {
    const hint =
      cause instanceof PrivateSiteError ? privateSiteHint : `Run again once it can be reached. ${startAfresh}`;
    throw new Failure(`${name} cannot be fetched: ${asClause(cause)}.`, hint, { cause });
  });
  if (!bytes) return undefined;

  try {
    const value = parseJson(bytes);
    const version = (value as { version?: unknown } | null)?.version;
    if (typeof version === 'number' && version > ledgerVersion) {
      throw new Failure(
        `${name} has version ${version}, and this release reads version ${ledgerVersion}.`,
        `Use a newer release of md-publish. ${startAfresh}`,
      );
    }
    return decodeLedger(value);
  } catch (cause) {
    if (!(cause instanceof Damage)) throw cause;
    throw new Failure(`${name} is damaged: ${cause.message}.`, restoreLedger, { cause });
  }
}

/** The message of an error, to go inside a sentence. */
export function asClause(error: unknown): string {
  return messageOf(error).replace(/\.$/, '');
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    // The parser's own message quotes the file, which is not ours to put in a log.
    throw new Damage('it is not JSON');
  }
}
