// The browser's search runs this file too, so it may use nothing from Node.

const encoder = new TextEncoder();
const decoder = new TextDecoder();
const fewestPlaces = 1 << 12;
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

/** The hash of a term, given that of all but its last byte. This is FNV-1a. */
export function hashed(hash: number, byte: number): number {
  return Math.imul(hash ^ byte, 0x01000193);
}

/**
 * Numbers the different terms that it meets. A site has millions of words and only thousands of terms, and a `Map` would
 * need a new string for each word before it could say that it knows it.
 */
export class Vocabulary {
  size = 0;
  /** The bytes of all terms with a space after each, and where each one starts. */
  #spellings = new Uint8Array(1 << 16);
  #starts = new Int32Array(fewestPlaces);
  /** Each term's number plus one, at its hash or in the next free place. At most half the places are taken. */
  #places = new Int32Array(fewestPlaces);

  /** The number of the term between two offsets of some bytes. */
  numberOf(bytes: Uint8Array, start: number, end: number, hash: number): number {
    const places = this.#places;
    const spellings = this.#spellings;
    for (let place = hash ^ (hash >>> 15); ; place++) {
      place &= places.length - 1;
      const number = places[place]! - 1;
      if (number === -1) return this.#add(bytes, start, end, place);
      let at = this.#starts[number]!;
      let index = start;
      for (; index < end && spellings[at] === bytes[index]; index++) at++;
      if (index === end && spellings[at] === 32) return number;
    }
  }

  /** The number of each term in a text that has only spaces between its terms. */
  numbersOf(text: string): number[] {
    return this.#numbersIn(bytesOf(text));
  }

  /** All terms in the order of their numbers, with spaces between. */
  toString(): string {
    return textAt(this.#spellings, 0, Math.max(0, this.#starts[this.size]! - 1));
  }

  /** Forgets all terms. */
  clear(): void {
    this.size = 0;
    if (this.#places.length > fewestPlaces) this.#places = new Int32Array(fewestPlaces);
    else this.#places.fill(0);
  }

  #numbersIn(bytes: Uint8Array): number[] {
    const numbers: number[] = [];
    for (let index = 0, start = 0, hash = 0; index < bytes.length; index++) {
      if (bytes[index] !== 32) hash = hashed(hash, bytes[index]!);
      else {
        if (index > start) numbers.push(this.numberOf(bytes, start, index, hash));
        start = index + 1;
        hash = 0;
      }
    }
    return numbers;
  }

  #add(bytes: Uint8Array, start: number, end: number, place: number): number {
    const number = this.size++;
    let at = this.#starts[number]!;
    if (this.#spellings.length <= at + end - start) this.#spellings = larger(this.#spellings);
    for (let index = start; index < end; index++) this.#spellings[at++] = bytes[index]!;
    this.#spellings[at] = 32;
    this.#starts[this.size] = at + 1;
    this.#places[place] = this.size;
    if (this.size * 2 > this.#places.length) this.#grow();
    return number;
  }

  #grow(): void {
    const all = this.#spellings.slice(0, this.#starts[this.size]);
    this.#places = new Int32Array(this.#places.length * 4);
    this.#starts = new Int32Array(this.#places.length);
    this.size = 0;
    this.#numbersIn(all);
  }
}

function larger(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const copy = new Uint8Array(bytes.length * 4);
  copy.set(bytes);
  return copy;
}
