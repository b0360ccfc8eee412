// The browser's search runs this file too, so it may use nothing from Node.

const encoder = new TextEncoder();
const decoder = new TextDecoder();
let scratch = new Uint8Array(1 << 16);

/** A text as UTF-8 with a space after it, which is good until the next call. Bytes are far quicker to walk than text. */
export function bytesOf(text: string): Uint8Array {
  if (scratch.length <= text.length * 3) scratch = new Uint8Array(text.length * 3 + 1);
  const { written } = encoder.encodeInto(text, scratch);
  scratch[written] = 32;
  return scratch.subarray(0, written + 1);
}

/** The text between two offsets of some bytes. */
export function textAt(bytes: Uint8Array, start: number, end: number): string {
  return decoder.decode(bytes.subarray(start, end));
}

/**
 * Numbers the different terms that it meets. A site has millions of words and only thousands of terms, and a `Map` would
 * need a new string for each word before it could say that it knows it.
 */
export class Vocabulary {
  readonly terms: string[] = [];
  /** The bytes of all terms, and where each one starts. */
  readonly #spellings: number[] = [];
  readonly #starts = [0];
  /** Each term's number plus one, at its hash or in the next free place. */
  #places = new Int32Array(1 << 12);

  /** The number of the term between two offsets of some bytes. */
  numberOf(bytes: Uint8Array, start: number, end: number): number {
    const place = this.#placeOf(bytes, start, end);
    if (this.#places[place] !== 0) return this.#places[place]! - 1;
    for (let index = start; index < end; index++) this.#spellings.push(bytes[index]!);
    this.#starts.push(this.#spellings.length);
    this.#places[place] = this.terms.push(textAt(bytes, start, end));
    if (this.terms.length * 2 > this.#places.length) this.#grow();
    return this.terms.length - 1;
  }

  /** Calls back with the number of each term in a text that has only single spaces between its terms. */
  forEach(text: string, visit: (number: number) => void): void {
    const bytes = bytesOf(text);
    for (let index = 0, start = 0; index < bytes.length; index++) {
      if (bytes[index] !== 32) continue;
      if (index > start) visit(this.numberOf(bytes, start, index));
      start = index + 1;
    }
  }

  #placeOf(bytes: Uint8Array, start: number, end: number): number {
    const places = this.#places;
    const spellings = this.#spellings;
    // FNV-1a.
    let hash = 0;
    for (let index = start; index < end; index++) hash = Math.imul(hash ^ bytes[index]!, 0x01000193);
    for (let place = hash ^ (hash >>> 15); ; place++) {
      place &= places.length - 1;
      const number = places[place]!;
      if (number === 0) return place;
      let at = this.#starts[number - 1]!;
      if (this.#starts[number]! - at !== end - start) continue;
      let index = start;
      while (index < end && spellings[at++] === bytes[index]) index++;
      if (index === end) return place;
    }
  }

  #grow(): void {
    this.#places = new Int32Array(this.#places.length * 4);
    const bytes = Uint8Array.from(this.#spellings);
    for (let number = 1; number <= this.terms.length; number++) {
      this.#places[this.#placeOf(bytes, this.#starts[number - 1]!, this.#starts[number]!)] = number;
    }
  }
}
