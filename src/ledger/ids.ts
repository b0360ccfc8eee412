import { createHash } from 'node:crypto';
import { type Address, urlOf } from '../urls/address.ts';
import type { Published, Recorded, Sealed } from './types.ts';

/** Every id that a record has in any format. */
export function idsOf({ id, formatIds }: Pick<Recorded, 'id' | 'formatIds'>): string[] {
  return [id, formatIds?.rss, formatIds?.json].filter((one) => one !== undefined);
}

/** How a withdrawn post's id is stored. */
export function hashId(id: string): string {
  return createHash('sha256').update(id).digest('hex').slice(0, 16);
}

/** Whether text can be the id of an Atom entry, which RFC 4287 wants to be an absolute IRI. */
export function isIri(text: string): boolean {
  return /^[a-z][a-z\d+.-]*:[^\s\p{Cc}<>"{}|\\^`]+$/iu.test(text);
}

/** Makes ids for new posts, none of which any post has or once had. */
export function createIdMaker(options: {
  readonly address: Address;
  readonly published: readonly Published[];
  readonly taken: readonly string[];
  readonly withdrawn: readonly Sealed[];
}): (post: Published) => Pick<Recorded, 'id' | 'formatIds'> {
  const { address, published, withdrawn } = options;
  const taken = new Set(options.taken);
  const retired = new Set(withdrawn.flatMap(({ ids }) => ids));
  const isFree = (id: string) => !taken.has(id) && (retired.size === 0 || !retired.has(hashId(id)));

  const uses = new Map<string, number>();
  for (const { givenId } of published) if (givenId) uses.set(givenId, (uses.get(givenId) ?? 0) + 1);

  return ({ givenId, usualIds, path }) => {
    const url = urlOf(address, path);
    const { atom = url, rss = url } = usualIds ?? {};
    const usual = isIri(atom) ? atom : url;
    let id = givenId && uses.get(givenId) === 1 ? fromFrontMatter(givenId, address) : usual;
    for (let count = 2; !isFree(id); count++) id = `${url}#${count}`;
    const formatIds = id === usual && rss !== id && isFree(rss) ? { rss } : undefined;
    for (const one of idsOf({ id, formatIds })) taken.add(one);
    return { id, formatIds };
  };
}

function fromFrontMatter(givenId: string, address: Address): string {
  const text = givenId.toWellFormed();
  return isIri(text) ? text : `${address.url}#id=${encodeURIComponent(text)}`;
}
