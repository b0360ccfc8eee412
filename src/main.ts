// The action, the CLI and the threads share one bundle, and each loads only the chunks that it needs.

/** Runs the GitHub Action. */
export async function action(): Promise<void> {
  await import(/* webpackChunkName: "action" */ './action/bin.ts');
}

/** Runs the command line. */
export async function cli(): Promise<void> {
  await import(/* webpackChunkName: "command-line" */ './cli/bin.ts');
}

/** Runs a thread of a build. */
export async function worker(): Promise<void> {
  await (await import(/* webpackChunkName: "thread" */ './pipeline/threads/worker.ts')).runWorker();
}
