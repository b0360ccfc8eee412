/** What a deployed site was built from. A branch has this in its commits, but a deployment has only its files. */
export interface Stamp {
  readonly commit: string;
  readonly run: number;
}

const stampLine = /^ {2}"deployment": \{"commit":"(\w+)","run":(\d+)\},\n/m;

/** Adds the field `deployment` to the text of a ledger, on a line of its own. */
export function stampLedger(ledger: string, { commit, run }: Stamp): string {
  return ledger.replace(/^ {2}"digest":/m, (next) => `  "deployment": ${JSON.stringify({ commit, run })},\n${next}`);
}

/** The stamp of a ledger, if it was deployed with one. */
export function stampOf(ledger: Uint8Array): Stamp | undefined {
  const match = stampLine.exec(new TextDecoder().decode(ledger));
  return match ? { commit: match[1]!, run: Number(match[2]) } : undefined;
}

/** Whether two ledgers stand for the same site, whichever runs deployed them. */
export function isSameSite(one: Uint8Array, other: Uint8Array): boolean {
  const [first, second] = [one, other].map((bytes) => new TextDecoder().decode(bytes).replace(stampLine, ''));
  return first === second;
}
