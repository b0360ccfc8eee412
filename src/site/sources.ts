import { splitName } from '../content/names.ts';
import type { Owner } from './claims.ts';
import type { Article, Asset } from './types.ts';

/** What a link may name: something in the site, or something that is held back from it. */
export interface Linkable extends Omit<Owner, 'label'> {
  readonly absent?: true;
}

/** Finds content and static files by the names that links give them. Letter case is ignored. */
export class Sources {
  readonly #byName = new Map<string, Linkable>();
  readonly #bySource = new Map<string, Linkable>();
  readonly #absentByPath = new Map<string, Linkable>();
  readonly #documents: Linkable[] = [];
  #byFileName: Map<string, Linkable[]> | undefined;
  #byShortName: Map<string, Linkable[]> | undefined;

  /** Of two files whose names differ only in case, the first one added is found, unless the other is spelled exactly. */
  add(destination: Linkable): void {
    const { file } = destination.asset ?? destination.article!;
    // A link to a notebook that is both a post and a download leads to the post.
    if (destination.asset && this.#bySource.get(file.source.normalize('NFC'))?.article) return;
    const put = (map: Map<string, Linkable>, key: string): void => {
      map.set(key, destination);
      if (!map.has(`/${key.toLowerCase()}`)) map.set(`/${key.toLowerCase()}`, destination);
    };
    if (destination.asset?.origin !== 'static') put(this.#byName, file.name);
    put(this.#bySource, file.source.normalize('NFC'));
    if (destination.absent) put(this.#absentByPath, destination.path);
    if (!destination.asset) this.#documents.push(destination);
  }

  /** By its path in the content folder. */
  byName(name: string): Linkable | undefined {
    return find(this.#byName, name);
  }

  /** By its path from the working folder. */
  bySource(source: string): Linkable | undefined {
    return find(this.#bySource, source);
  }

  /** By the address that it would have if it were not held back. */
  absentAt(path: string): Linkable | undefined {
    return find(this.#absentByPath, path);
  }

  /** By its file name, slug or title, as tags and wiki links name a post. The nearest to `from` wins. */
  byShortName(name: string, from: Article | undefined): Linkable | undefined {
    this.#byShortName ??= this.#indexShortNames();
    const matches = this.#byShortName.get(shortKey(name.split('/').at(-1)!)) ?? this.#byShortName.get(shortKey(name));
    const rank = ({ article, absent }: Linkable): number =>
      (absent ? 0 : 4) + (article!.file.name.includes(name) ? 2 : 0) + (article!.locale === from?.locale ? 1 : 0);
    return matches?.reduce((best, match) => (rank(match) > rank(best) ? match : best));
  }

  /** The translation of a document that is in the site in one locale. */
  translationOf({ translationKey }: Article, locale: string): Linkable | undefined {
    this.#byShortName ??= this.#indexShortNames();
    return this.#byShortName
      .get(shortKey(translationKey.split('/').at(-1)!))
      ?.find(
        ({ article, absent }) => !absent && article!.translationKey === translationKey && article!.locale === locale,
      );
  }

  /** By the end of its path, as a wiki link names a file in any folder. The nearest to `from` wins. */
  byFileName(name: string, from: Article | undefined): Linkable | undefined {
    const sourceOf = ({ asset }: Linkable): string => `/${asset!.file.source.normalize('NFC').toLowerCase()}`;
    if (!this.#byFileName) {
      this.#byFileName = new Map();
      for (const each of new Set(this.#bySource.values())) {
        const key = each.asset && sourceOf(each).split('/').at(-1)!;
        if (key && !this.#byFileName.get(key)?.push(each)) this.#byFileName.set(key, [each]);
      }
    }
    const wanted = `/${name.toLowerCase()}`;
    const folders = `/${from?.file.source.toLowerCase() ?? ''}`.split('/');
    const rank = (each: Linkable): number => {
      const own = sourceOf(each).split('/');
      return (each.absent ? 0 : 1e6) + 1e3 * own.findIndex((folder, index) => folder !== folders[index]) - own.length;
    };
    const matches = this.#byFileName.get(wanted.split('/').at(-1)!)?.filter((each) => sourceOf(each).endsWith(wanted));
    return matches?.sort((a, b) => rank(b) - rank(a))[0];
  }

  /** Every file that is in the site. */
  present(): (Article | Asset)[] {
    return [...new Set(this.#byName.values())].flatMap(({ absent, asset, article }) =>
      absent ? [] : (asset ?? article!),
    );
  }

  #indexShortNames(): Map<string, Linkable[]> {
    const index = new Map<string, Linkable[]>();
    for (const destination of this.#documents) {
      const { translationKey, frontMatter, title } = destination.article!;
      const stem = translationKey.split('/').at(-1)!;
      for (const name of new Set([stem, splitName(`${stem}.md`).rest, frontMatter.slug ?? '', title].map(shortKey))) {
        if (!index.get(name)?.push(destination) && name) index.set(name, [destination]);
      }
    }
    return index;
  }
}

// A name never starts with a slash, so the keys in lower case can share the map.
function find(map: ReadonlyMap<string, Linkable>, key: string): Linkable | undefined {
  return map.get(key) ?? map.get(`/${key.toLowerCase()}`);
}

function shortKey(name: string): string {
  return name.toLowerCase().replace(/\s+/g, '-');
}
