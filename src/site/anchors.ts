const indexes = new WeakMap<readonly string[], Map<string, string>>();

/**
 * The id that an anchor means. Other generators make ids with other rules for punctuation, so `#toml-1-1` finds
 * `toml-11`, and some spell emoji out, so `#goals-crab` finds the id that "Goals 🦀" gets here.
 */
export function findAnchor(anchor: string, ids: readonly string[]): string | undefined {
  if (ids.length < 100 && ids.includes(anchor)) return anchor;
  let index = indexes.get(ids);
  if (!index) {
    const loose = ids
      .toReversed()
      .map((id): [string, string] => [`~${lettersOf(id)}${endsInEmoji(id) ? '…' : ''}`, id]);
    indexes.set(ids, (index = new Map([...loose, ...ids.map((id): [string, string] => [`=${id}`, id])])));
  }
  let found = index.get(`=${anchor}`) ?? index.get(`~${lettersOf(anchor)}`);
  for (let words = anchor.split('-', 40); !found && words.length > 0; words = words.slice(0, -1)) {
    found = index.get(`~${lettersOf(words.join(''))}…`);
  }
  return found;
}

function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '') || text;
}

// An emoji leaves only the space before it in an id.
function endsInEmoji(id: string): boolean {
  return /-\p{Variation_Selector}?$/u.test(id);
}
