import type { TextProblem } from '../diagnostics/problem.ts';

export const deepestNesting = 100;

/** How many values, and how many characters, YAML aliases may add to a document. */
export const aliasBudget = { values: 100_000, characters: 4_000_000 };

/** Reading goes on past a syntax error to find the next, this many times. */
export const mostProblems = 20;

/** Ends the reading of a document from deep inside a parser. */
export class Refusal extends Error {
  readonly problem: TextProblem;

  constructor(problem: TextProblem) {
    super(problem.message);
    this.problem = problem;
  }
}

/** The refusal of a value that lies too deep. */
export function tooDeep(offset: number): Refusal {
  const message = `Lists and maps are nested more than ${deepestNesting} deep here.`;
  return new Refusal({ code: 'limit-exceeded', offset, message, hint: 'Flatten the data.' });
}
