import { compareText } from '../diagnostics/order.ts';
import { type Address, decodePath } from '../urls/address.ts';
import { adopt } from './adopt.ts';
import { assignFormerPaths, enclosuresOf, redirectsOf } from './former-paths.ts';
import { createIdMaker, idsOf } from './ids.ts';
import { matchRecords, type OnDoubt } from './match.ts';
import { matchNearly } from './near-match.ts';
import { seal, unseal } from './seal.ts';
import type { Doubt, History, Ledger, Memory, Published, Recorded, Sealed } from './types.ts';

interface Recognised {
  /** The earlier record of each post or page that has one. */
  readonly earlier: ReadonlyMap<Published, Recorded>;
  readonly withdrawn: readonly Sealed[];
  readonly removedPosts: number;
}

/** Works out the id and the former addresses of everything public, from what was published before. */
export async function recall(options: {
  readonly history: History;
  readonly address: Address;
  readonly published: readonly Published[];
}): Promise<Memory> {
  const { address, history } = options;
  const { ledger, oldSite } = history;
  const published = options.published
    .map((item) => ({ ...item, source: storedSourceOf(item) }))
    .sort((a, b) => compareText(a.source, b.source));
  const sources = new Map(options.published.map((item) => [storedSourceOf(item), item.source]));
  const doubts = new Map<Published, Doubt>();
  const onDoubt: OnDoubt = (item, record, isSame) => {
    if (item.kind === 'post' && record.id)
      doubts.set(item, { source: sources.get(item.source)!, earlier: record, isSame });
  };
  const { earlier, withdrawn, removedPosts }: Recognised = ledger
    ? await recognise(ledger, published, history, onDoubt)
    : { earlier: oldSite ? adopt(oldSite, published, address) : new Map(), withdrawn: [], removedPosts: 0 };

  const oldIds = (oldSite?.feeds ?? []).flatMap(({ entries }) => entries.map(({ id }) => id));
  const taken = [...earlier.values()].flatMap(idsOf).concat(oldIds);
  const makeId = createIdMaker({ address, published, taken, withdrawn });
  const formerPaths = assignFormerPaths(earlier, ledger && oldFolderOf(ledger, address));

  const added = new Set<string>();
  const records = published.map((item): Recorded => {
    const { kind, source, path, givenId, title, day, fingerprint } = item;
    const { id: oldId, formatIds: oldFormatIds } = earlier.get(item) ?? {};
    if (ledger && kind === 'post' && !oldId) added.add(sources.get(source)!);
    const made = oldId === undefined && kind === 'post' ? makeId(item) : undefined;
    const [id, formatIds] = [oldId ?? made?.id, oldFormatIds ?? made?.formatIds];
    const former = formerPaths.get(item) ?? [];
    const enclosures = enclosuresOf(item, earlier.get(item));
    return { kind, id, formatIds, source, path, formerPaths: former, enclosures, givenId, title, day, fingerprint };
  });

  const bySource = records.map((record) => ({ ...record, source: sources.get(record.source)! }));
  return {
    ids: new Map(bySource.flatMap(({ kind, source, id }) => (kind === 'post' && id ? [[source, id]] : []))),
    formatIds: new Map(bySource.flatMap(({ source, formatIds }) => (formatIds ? [[source, formatIds]] : []))),
    formerPaths: redirectsOf(bySource, published),
    added,
    formerEnclosures: new Map(
      bySource.flatMap(({ source, enclosures }, index) => {
        const former = enclosures?.filter((path) => path !== published[index]!.enclosure) ?? [];
        return former.length > 0 ? [[source, former]] : [];
      }),
    ),
    doubts: [...doubts].flatMap(([item, doubt]) => (doubt.isSame === earlier.has(item) ? doubt : [])),
    feedFolders: ledger?.feeds ?? [],
    inherited: ledger?.inherited ?? { lists: [], feeds: [], files: [] },
    before: { posts: ledger?.posts.length ?? 0, removed: removedPosts },
    records,
    withdrawn,
  };
}

/** The ledger is public and the same from any working folder, so it holds no path that leads out of that folder. */
function storedSourceOf({ source, name }: Published): string {
  return /^(\.\.\/|\/|[a-z]:\/)/i.test(source) ? name : source.normalize('NFC');
}

async function recognise(
  ledger: Ledger,
  published: readonly Published[],
  history: History,
  onDoubt: OnDoubt,
): Promise<Recognised> {
  const live = [...ledger.posts, ...ledger.pages];
  const earlier = matchRecords(published, live, 'live', onDoubt);

  const strangers = published.filter((item) => !earlier.has(item));
  const opened = unseal(ledger.withdrawn, strangers);
  const taken = new Set(live.flatMap(idsOf));
  const withdrawn = new Set(ledger.withdrawn);
  for (const [item, record] of matchRecords(strangers, [...opened.keys()], 'withdrawn', onDoubt)) {
    const ids = idsOf(record);
    if (ids.some((id) => taken.has(id))) continue;
    ids.forEach((id) => taken.add(id));
    earlier.set(item, record);
    withdrawn.delete(opened.get(record)!);
  }

  const unmatched = (): Recorded[] => {
    const kept = new Set(earlier.values());
    return live.filter((record) => !kept.has(record));
  };
  const left = strangers.filter((item) => !earlier.has(item));
  for (const [item, record] of await matchNearly(left, unmatched(), history, onDoubt)) earlier.set(item, record);

  const stillPosts = new Set([...earlier].flatMap(([item, record]) => (item.kind === 'post' ? record : [])));
  const gone = unmatched().map(seal);
  return {
    earlier,
    withdrawn: [...withdrawn, ...gone].sort((a, b) => compareText(a.record, b.record)),
    removedPosts: ledger.posts.filter((post) => !stillPosts.has(post)).length,
  };
}

/** Where the site was, if it has moved up from a folder that it now holds, as from `/blog/` to `/`. */
function oldFolderOf({ site }: Ledger, address: Address): string | undefined {
  return site !== address.url && site.startsWith(address.url) ? decodePath(site.slice(address.url.length)) : undefined;
}
