import { createCipheriv, createHash } from 'node:crypto';
import type { Address } from '../urls/address.ts';
import { decodeRecord, encodeRecord } from './format.ts';
import { hashId, idsOf } from './ids.ts';
import { type Clue, clueOf } from './match.ts';
import type { Published, Recorded, Sealed } from './types.ts';

// A post that is taken down may have become a draft or an unlisted page, of which the public ledger must show
// nothing. Yet it needs its id and former URLs if it returns. So its record is encrypted under what it will bring
// back with it. Nothing here is random, because the same input must give the same bytes.

const locks: readonly (readonly Clue[])[] = [['id'], ['source'], ['url', 'day'], ['body'], ['title', 'day']];

// A sealed record outlives a change of domain, so its URLs are stored under a fixed one.
const anywhere: Address = { url: 'https://site.invalid/', origin: 'https://site.invalid', base: '/' };

/** Encrypts the record of a post or page that is no longer public. */
export function seal(record: Recorded): Sealed {
  const plain = Buffer.from(JSON.stringify(encodeRecord(record, anywhere)));
  const key = sha256(plain);
  const stored = crypt(key, plain).toString('base64');
  const keys = secretsOf(record).map((secret): [string, string] => [
    labelOf(secret),
    crypt(lockKey(secret, stored), key).toString('base64'),
  ]);
  return { ids: idsOf(record).map(hashId), keys: Object.fromEntries(keys), record: stored };
}

/** The sealed records that any of these posts and pages can open. */
export function unseal(withdrawn: readonly Sealed[], published: readonly Published[]): Map<Recorded, Sealed> {
  const opened = new Map<Recorded, Sealed>();
  if (withdrawn.length === 0) return opened;
  const secrets = new Map(published.flatMap(secretsOf).map((secret) => [labelOf(secret), secret]));
  for (const sealed of withdrawn) {
    const label = Object.keys(sealed.keys).find((candidate) => secrets.has(candidate));
    const record = label === undefined ? undefined : open(sealed, secrets.get(label)!, sealed.keys[label]!);
    if (record) opened.set(record, sealed);
  }
  return opened;
}

function open(sealed: Sealed, secret: string, lockedKey: string): Recorded | undefined {
  try {
    const key = crypt(lockKey(secret, sealed.record), Buffer.from(lockedKey, 'base64'));
    const plain = crypt(key, Buffer.from(sealed.record, 'base64'));
    if (!sha256(plain).equals(key)) return undefined;
    return decodeRecord(JSON.parse(plain.toString()), 'withdrawn', anywhere.url, 'post');
  } catch {
    // A record that does not open is kept as it is, like one that belongs to no post here.
    return undefined;
  }
}

function secretsOf(item: Published | Recorded): string[] {
  return locks.flatMap((by) => {
    const clue = clueOf(item, by);
    return clue === undefined ? [] : `${by.join('+')}\n${clue}`;
  });
}

function labelOf(secret: string): string {
  return sha256(`label\n${secret}`).toString('hex', 0, 8);
}

function lockKey(secret: string, record: string): Buffer {
  return sha256(`key\n${secret}\n${record}`);
}

/** Encrypts or decrypts. The counter can start at zero because each key is used for one text only. */
function crypt(key: Buffer, bytes: Buffer): Buffer {
  return createCipheriv('aes-256-ctr', key, Buffer.alloc(16)).update(bytes);
}

function sha256(data: string | Buffer): Buffer {
  return createHash('sha256').update(data).digest();
}
