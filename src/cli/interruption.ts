import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Plan, WrittenSite } from '../pipeline/types.ts';
import { writeSite } from '../pipeline/write.ts';
import type { OutputFile } from '../files/types.ts';
import { closeWorkFolders } from '../output/work-folder.ts';

const signals = ['SIGINT', 'SIGTERM'] as const;
const filesPerTurn = 64;

/** Writes a site so that Ctrl-C removes the half that is written, and cannot come in the middle of the swap. */
export async function writeInterruptibly(plan: Plan): Promise<WrittenSite> {
  const stopListening = (): void => signals.forEach((signal) => process.off(signal, stop));
  const stop = (signal: NodeJS.Signals): void => {
    closeWorkFolders();
    stopListening();
    // Dying of the signal itself is what tells a shell to stop its script too.
    process.kill(process.pid, signal);
  };
  signals.forEach((signal) => process.on(signal, stop));
  try {
    return await writeSite({ ...plan, files: plan.files.map(withPauses) });
  } finally {
    await nextTurn();
    stopListening();
  }
}

// Writing never waits for the system, and a signal is only heard when the event loop turns.
function withPauses(file: OutputFile, index: number): OutputFile {
  if (index % filesPerTurn > 0) return file;
  return { ...file, render: (report) => nextTurn().then(() => file.render(report)) };
}
