import type { Problem, ReportProblem } from '../diagnostics/problem.ts';
import type { RuleCode } from '../diagnostics/rules.ts';
import type { Surroundings } from './filters.ts';
import { createEngine, type EngineOptions } from './jinja/engine.ts';
import { TemplateError } from './jinja/error.ts';
import type { Fallbacks } from './jinja/names.ts';
import type { Mapping } from './jinja/values.ts';

export interface RenderOptions {
  readonly variables: Mapping;
  readonly fallbacks?: Fallbacks;
  readonly surroundings: Surroundings;
  /** What is being rendered, for a message: a content file's path, or `the home page`. */
  readonly subject: string;
  readonly report: ReportProblem;
}

/** Renders a template. After a mistake, which is reported, the result is empty. */
export type Render = (name: string, options: RenderOptions) => string;

/** Makes the renderer. `optionsFor` is given a way to ask about the page being rendered. */
export function createRender(optionsFor: (here: () => Surroundings) => EngineOptions): Render {
  let surroundings: Surroundings;
  const engine = createEngine(optionsFor(() => surroundings));
  // One mistake may show on every page. It is always told with the first, so that the report has it once.
  const told = new Map<string, Problem>();

  return (name, options) => {
    const tell = (error: TemplateError, code: RuleCode): void => {
      const { place, message, hint } = error;
      if (!place) throw new Error(`The built-in theme fails on ${options.subject}: ${message}`, { cause: error });
      const key = JSON.stringify([place, message]);
      if (!told.has(key))
        told.set(key, { ...place, code, message: `${message} Found in rendering ${options.subject}.`, hint });
      options.report(told.get(key)!);
    };
    ({ surroundings } = options);
    try {
      return engine(name, options.variables, tell, options.fallbacks);
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      tell(error, 'template-error');
      return '';
    }
  };
}
