import { runAction } from './main.ts';

await runAction();

// A plugin or a failed upload may have left a timer running, so the process is ended once the log is written.
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
process.exit();
