import type { Fault } from './tree.ts';

export const deepestNesting = 100;

/** How many values, and how many characters, YAML aliases may add to a document. */
export const aliasBudget = { values: 100_000, characters: 4_000_000 };

/** Reading goes on past a syntax error to find the next, this many times. */
export const mostFaults = 20;

/** Ends the reading of a document from deep inside a parser. */
export class Refusal extends Error {
  readonly fault: Fault;

  constructor(fault: Fault) {
    super(fault.message);
    this.fault = fault;
  }
}

/** The refusal of a value that lies too deep. */
export function tooDeep(offset: number): Refusal {
  const message = `Lists and maps are nested more than ${deepestNesting} deep here.`;
  return new Refusal({ kind: 'limit', offset, message, hint: 'Flatten the data.' });
}
