import type { Problem } from '../diagnostics/problem.ts';
import { outcomeOf } from './outcome.ts';
import type { Outcome, Plan } from './types.ts';

/** Finds what only rendering can: the mistakes in a site's own templates. Nothing is written. */
export async function checkSite(plan: Plan): Promise<Outcome> {
  if (!plan.hasUserCode) return plan;
  const problems: Problem[] = [...plan.report.diagnostics];
  for (const file of plan.files) {
    if (file.path.endsWith('.html')) await file.render((problem) => problems.push(problem));
  }
  return outcomeOf(plan, problems, plan.options);
}
