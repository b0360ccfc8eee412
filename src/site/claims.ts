import type { Place, Problem } from '../diagnostics/problem.ts';
import { fileOf, folderOf } from '../urls/paths.ts';
import type { Article, Asset } from './types.ts';

/** Who has an address. */
export interface Owner {
  readonly path: string;
  /** What to call it in a message: a source file, or `the archive`. */
  readonly label: string;
  /** The article that is there, or that a redirect there leads to. */
  readonly article?: Article;
  readonly asset?: Asset;
  /** It is there for old links alone, so whatever asks for the same file later gets it. */
  readonly givesWay?: boolean;
}

/** The addresses of a site. Letter case is ignored, as it is by the file systems of macOS and Windows. */
export class Claims {
  readonly #files = new Map<string, Owner>();
  readonly #folders = new Map<string, Owner>();

  /** Gives an address to its owner, or answers who is in the way. */
  claim(owner: Owner): Owner | undefined {
    const rival = this.rivalOf(owner.path);
    if (rival && !(rival.givesWay && !owner.givesWay && fileOf(rival.path) === fileOf(owner.path))) return rival;
    const key = keyOf(owner.path);
    this.#files.set(key, owner);
    for (let folder = parentOf(key); folder && !this.#folders.has(folder); folder = parentOf(folder)) {
      this.#folders.set(folder, owner);
    }
    return undefined;
  }

  /** Who has this address, or needs a folder where it needs a file, or the reverse. */
  rivalOf(path: string): Owner | undefined {
    const key = keyOf(path);
    let rival = this.#files.get(key) ?? this.#folders.get(key);
    for (let folder = parentOf(key); !rival && folder && !this.#folders.has(folder); folder = parentOf(folder)) {
      rival = this.#files.get(folder);
    }
    return rival;
  }

  /** Who has this address, in any letter case. */
  ownerOf(path: string): Owner | undefined {
    return this.#files.get(keyOf(path));
  }

  owners(): Iterable<Owner> {
    return this.#files.values();
  }
}

/** The message for two sources of one address. */
export function clash(place: Place, loser: Owner, winner: Owner, hint: string): Problem {
  const same = fileOf(loser.path) === fileOf(winner.path);
  const message = same
    ? `${loser.label} and ${winner.label} both have the address /${loser.path}.`
    : keyOf(loser.path) === keyOf(winner.path)
      ? `${loser.label} (/${loser.path}) and ${winner.label} (/${winner.path}) have addresses that differ only in letter case.`
      : `${loser.label} (/${loser.path}) and ${winner.label} (/${winner.path}) need one name for both a file and a folder.`;
  return { ...place, code: 'duplicate-url', message, hint };
}

function keyOf(path: string): string {
  return fileOf(path).toLowerCase();
}

function parentOf(path: string): string {
  return folderOf(path).slice(0, -1);
}
