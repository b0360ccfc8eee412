import manifest from '../../package.json' with { type: 'json' };
import { readArguments } from './arguments.ts';
import { commands } from './commands.ts';
import { helpText } from './help.ts';
import { printFailure, say } from './terminal.ts';

/** Runs the command line in the working folder, and gives the exit code. */
export async function runCli(argv: string[]): Promise<number> {
  try {
    const { command, values, words } = readArguments(argv);
    if (values.version) {
      say(manifest.version);
      return 0;
    }
    if (values.help) {
      process.stdout.write(helpText(command));
      return 0;
    }
    if (command === undefined) {
      process.stderr.write(helpText());
      return 2;
    }
    return await commands[command]!.run({ cwd: process.cwd(), values, words });
  } catch (error) {
    printFailure(error);
    return 2;
  }
}
