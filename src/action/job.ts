import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Outcome } from '../pipeline/types.ts';
import { Failure } from '../diagnostics/failure.ts';
import { readPagesSettings, type PagesSettings } from '../publish/pages-settings.ts';
import type { Repository } from '../publish/types.ts';
import { readEvent, type Event } from './event.ts';
import { readInputs, type Inputs, type Tokens } from './inputs.ts';
import type { Log } from './log.ts';

/** All that a run is given, read once. */
export interface Job {
  readonly inputs: Inputs;
  readonly event: Event;
  readonly log: Log;
  readonly workspace: string;
  /** The working folder of the build. */
  readonly cwd: string;
  /** A folder of this run's own, which later steps can read. */
  readonly temp: string;
  /** A folder that is removed when the run ends. */
  readonly scratch: string;
  readonly runId: number;
  readonly isRerun: boolean;
  /** The repository that the workflow runs in, and the one that serves the site. Mostly they are one object. */
  readonly sourceRepo: Repository;
  readonly siteRepo: Repository;
  /** Read when first asked for, and again only with `refresh`. */
  readonly pagesSettings: (options?: { readonly refresh: boolean }) => Promise<PagesSettings>;
}

/** How a run ended, unless it threw. */
export interface Result {
  readonly status: 'published' | 'unchanged' | 'built' | 'checked';
  readonly outcome: Outcome;
  /** One sentence on what happened. */
  readonly headline: string;
  readonly path?: string;
  readonly commit?: string;
  readonly artifactId?: number;
}

/** Reads the inputs and the runner's variables, or throws `Failure`. */
export function readJob(env: NodeJS.ProcessEnv, { token, sourceToken }: Tokens, log: Log): Job {
  const inputs = readInputs();
  const workspace = path.resolve(env.GITHUB_WORKSPACE || '.');
  const cwd = path.resolve(workspace, inputs.workingDirectory);
  if (!fs.statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Failure(
      `The input "working-directory" names ${inputs.workingDirectory}, which is not a folder.`,
      'Give a path from the workspace, and run actions/checkout before this step.',
    );
  }

  const server = {
    serverUrl: (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, ''),
    apiUrl: (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, ''),
  };
  const name = env.GITHUB_REPOSITORY ?? '';
  const other = inputs.repository?.toLowerCase() === name.toLowerCase() ? undefined : inputs.repository;
  if (other && inputs.target === 'pages') {
    throw new Failure(
      'A workflow can deploy only to the Pages site of its own repository.',
      'Remove the input "repository", or use "target: branch".',
    );
  }
  const sourceRepo = { ...server, name, token: (other && sourceToken) || token };
  const siteRepo = other ? { ...server, name: other, token } : sourceRepo;

  const parent = path.resolve(env.RUNNER_TEMP || os.tmpdir());
  fs.mkdirSync(parent, { recursive: true });
  const temp = fs.mkdtempSync(path.join(parent, 'md-publish-'));
  const scratch = path.join(temp, 'scratch');
  fs.mkdirSync(scratch);
  let settings: Promise<PagesSettings> | undefined;
  return {
    inputs,
    event: readEvent(env),
    log,
    workspace,
    cwd,
    temp,
    scratch,
    runId: Number(env.GITHUB_RUN_ID) || 0,
    isRerun: Number(env.GITHUB_RUN_ATTEMPT) > 1,
    sourceRepo,
    siteRepo,
    pagesSettings: (options) => (settings = (!options?.refresh && settings) || readPagesSettings(siteRepo)),
  };
}
