import { runCli } from './main.ts';

// A reader that has had enough, such as `head`, closes the pipe. The run goes on and keeps its exit code.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exit(2);
  });
}

const exitCode = await runCli(process.argv.slice(2));

// A plugin may have left a timer running, so the process is ended, but only once a slow pipe has taken all output.
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
process.exit(exitCode);
