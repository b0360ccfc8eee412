import { planBuild } from '../pipeline/plan.ts';
import type { BuildCache, BuildOptions, Plan } from '../pipeline/types.ts';
import type { Diagnosis } from './overlay.ts';
import { renderFile, takeSnapshot, type Rendered, type Snapshot } from './snapshot.ts';

/** The site as of the last rebuild. */
export interface State extends Diagnosis {
  /** The newest plan, failed or not. It is missing if planning threw. */
  readonly plan?: Plan;
  /** The last good site, if there has been one. */
  readonly snapshot?: Snapshot;
  /** The newest plan failed, so the snapshot is from before it. */
  readonly stale: boolean;
}

export interface Preview {
  readonly rebuild: () => Promise<State>;
  /** Renders a file. If that fails, the mistakes come with the file as the last sound site rendered it. */
  readonly render: (snapshot: Snapshot, path: string) => Promise<Rendered>;
}

export type PreviewOptions = Pick<
  BuildOptions,
  'cwd' | 'content' | 'output' | 'config' | 'siteUrl' | 'findSiteUrl' | 'threads' | 'onProgress'
>;

/** A site in memory, drafts included, that is planned again on demand and keeps what has not changed. */
export function createPreview(options: PreviewOptions): Preview {
  const cache: BuildCache = new Map();
  let snapshot: Snapshot | undefined;
  // A plan can pass with a broken template, so a snapshot counts as sound only once it has rendered a page.
  let sound: Snapshot | undefined;
  let soundBefore: Snapshot | undefined;

  const rebuild = async (): Promise<State> => {
    let plan: Plan | undefined;
    try {
      const fixed = { strict: false, drafts: true, purpose: 'build', userCode: 'run', isPreview: true } as const;
      plan = await planBuild({ ...options, ...fixed, now: Date.now(), cache });
      if (!plan.failed) snapshot = takeSnapshot(plan);
      return { plan, snapshot, stale: plan.failed, diagnostics: plan.report.diagnostics };
    } catch (thrown) {
      return { plan, snapshot, stale: true, diagnostics: [], thrown };
    }
  };

  const broken = new WeakSet<Snapshot>();
  const render = async (from: Snapshot, path: string): Promise<Rendered> => {
    const rendered = await renderFile(from, path);
    if (rendered.content !== undefined) {
      if (path.endsWith('.html') && from !== sound && !broken.has(from)) [soundBefore, sound] = [sound, from];
      return rendered;
    }
    broken.add(from);
    if (from === sound) [sound, soundBefore] = [soundBefore, undefined];
    return { ...rendered, content: sound && (await renderFile(sound, path)).content };
  };

  return { rebuild, render };
}
